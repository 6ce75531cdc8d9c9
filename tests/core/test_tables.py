"""The migrated database: its tables, its indexes and the number of queries that a list takes."""

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.operations import Operations
from alembic.runtime.migration import MigrationContext

from ats import create_app
from ats.accounts.users import find_user
from ats.core.actor import Via
from ats.core.db import Base, db, transaction
from ats.core.db.migrations import migrating
from ats.core.records import record_type, record_types
from ats.core.records.record import sort_keys
from ats.search.engines import is_modelled
from tests.core.doors import TYPES, stored
from tests.support.installation import counting_queries


def test_the_migrations_make_the_tables_of_the_models(app):
    with app.app_context(), db.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"include_name": is_modelled})
        assert compare_metadata(context, Base.metadata) == []


def test_the_migrations_make_the_check_constraints_of_the_models(app):
    """Alembic compares these only by name, so it misses a new value of an enum or a wider range."""

    def checks(connection, schema=None):
        found = sa.inspect(connection).get_multi_check_constraints(schema=schema).values()
        return {check["name"]: " ".join(check["sqltext"].split()) for each in found for check in each}

    with app.app_context(), db.engine.connect() as connection:
        migrated = checks(connection)
        if db.engine.name == "sqlite":
            Base.metadata.create_all(modelled := sa.create_engine("sqlite://"))
            wanted = checks(modelled)
        else:  # rolled back with the connection
            connection.exec_driver_sql("CREATE SCHEMA modelled")
            Base.metadata.create_all(connection.execution_options(schema_translate_map={None: "modelled"}))
            wanted = checks(connection, "modelled")
    assert "ck_offers_status" in wanted
    assert migrated == wanted, "drop and create these constraints in a migration"


def test_every_listed_filter_and_sort_leads_an_index(app):
    with app.app_context():
        for kind in record_types():
            model = kind.model
            indexes = sa.inspect(db.engine).get_indexes(model.__tablename__)
            wanted = {*model.filters, *(sort_keys(model).get(name, name) for name in model.sorts)}
            assert wanted <= {index["column_names"][0] for index in indexes}, kind.name


def test_a_column_that_is_nearly_always_empty_is_still_searched_by_its_index(app, api, work):
    with app.app_context():
        if db.engine.name != "sqlite":
            pytest.skip("only SQLite's statistics count NULL as a value")
    for _ in range(20):
        api.make("message", candidate_id=api.make("candidate")["id"])
    work(sweep=True)
    with app.app_context():
        db.engine.dispose()
        assert db.session.scalar(sa.text("SELECT count(*) FROM sqlite_stat1 WHERE tbl = 'messages'"))
        for table, column in [
            ("candidates", "avatar_blob_id"),
            ("candidates", "phone_key"),
            ("messages", "internet_id"),
            ("messages", "application_id"),
            ("search_entries", "application_id"),
        ]:
            query = sa.text(f"EXPLAIN QUERY PLAN SELECT * FROM {table} WHERE {column} = :value")
            assert db.session.execute(query, {"value": "x"}).one().detail.startswith("SEARCH"), column


def test_rebuilding_a_parent_table_keeps_its_children(app, api, tmp_path):
    with app.app_context():
        if db.engine.name != "sqlite":
            pytest.skip("only SQLite rebuilds a table in order to alter it")
    api.make("interview")
    with app.app_context(), db.engine.connect() as connection:
        connection.connection.driver_connection.execute("VACUUM INTO ?", [str(tmp_path / "copy.db")])
    copy = create_app({"ATS_INSTANCE": tmp_path, "ATS_DATABASE_URL": f"sqlite:///{tmp_path}/copy.db"})
    with copy.app_context(), migrating() as connection:
        operations = Operations(MigrationContext.configure(connection))
        with operations.batch_alter_table("candidates", recreate="always") as batch:
            batch.add_column(sa.Column("nickname", sa.String(20)))
    assert stored(copy) == stored(app)
    with copy.app_context():
        assert db.session.scalar(sa.text("PRAGMA foreign_keys")) == 1


def add_one_of_each(actor, number, cv):
    def add(type, **values):
        return record_type(type).submit(actor, values).id

    name = f"Number {number}"
    source, template = add("source", name=name), add("email_template", name=name)
    job = add("job", title=name, hiring_manager_id=actor.id, team_ids=[actor.id])
    candidate = add("candidate", name=name, source_id=source, cv_blob_id=cv)
    application = add("application", job_id=job, candidate_id=candidate)
    interview = add("interview", application_id=application, interviewer_ids=[actor.id])
    add("evaluation", application_id=application, interview_id=interview)
    add("offer", application_id=application)
    add("message", application_id=application, template_id=template)
    add("application_note", body=name, parent_kind="application", parent_id=application)
    add("task", title=name, parent_kind="application", parent_id=application, assigned_to=actor.id)


@pytest.mark.slow
def test_a_list_takes_as_many_queries_for_a_hundred_rows_as_for_one(app, recruiter, api, pages):
    def queries(client, url, **options):
        with counting_queries(app) as statements:
            assert client.get(url, **options).status_code == 200
        reads = [each for each in statements if each.startswith("SELECT")]
        return sum(not each.startswith("SELECT count(*)") for each in reads)  # a short list is not counted

    counts = []
    for numbers in (range(1), range(1, 100)):
        cvs = {number: api.upload(b"CV", "cv.txt")["id"] for number in numbers}
        with app.test_request_context(), transaction():
            actor = find_user(recruiter.email).acting(Via.COMMAND)
            for number, cv in cvs.items():
                add_one_of_each(actor, number, cv)
        assert len(api.list("task")) == numbers.stop
        on_pages = {type: queries(pages.client, f"{record_type(type).path}?limit=100") for type in TYPES}
        exported = {type: queries(pages.client, f"/export/{type}.csv") for type in TYPES}
        counts.append((on_pages, exported, {type: queries(api, f"/data/{type}?limit=100") for type in TYPES}))
    assert counts[0] == counts[1]
