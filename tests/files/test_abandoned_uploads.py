def test_an_upload_that_no_record_takes_is_removed_after_two_days(api, work, clock):
    abandoned, referenced = api.upload(b"one", "one.txt"), api.upload(b"two", "two.txt")
    api.make("candidate", cv_blob_id=referenced["id"])
    work(sweep=True)
    assert api.get(f"/blobs/{abandoned['id']}").status_code == 200

    clock.advance(days=3)
    work(sweep=True)

    assert api.get(f"/blobs/{abandoned['id']}").status_code == 404
    assert api.get(f"/blobs/{referenced['id']}").data == b"two"
