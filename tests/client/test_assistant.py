"""`atscli mcp`, through the SDK's own client."""

import asyncio
import os
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

READING = {"describe_type", "list_records", "get_record", "search"}


def converse(talk, *flags):
    from mcp import Client, StdioServerParameters

    async def run():
        server = StdioServerParameters(
            command=sys.executable, args=["-m", "ats.client", "mcp", *flags], env=dict(os.environ)
        )
        async with Client(server) as client:
            return {tool.name for tool in (await client.list_tools()).tools}, await talk(client.call_tool)

    with ThreadPoolExecutor(1) as thread:  # Playwright may have a loop running in this one
        return thread.submit(asyncio.run, run()).result()


@pytest.mark.slow
def test_an_assistant_reads_and_writes_but_erases_nobody(atscli, api):
    other = api.make("candidate")

    async def talk(call):
        async def answer(tool, **given):
            result = await call(tool, given)
            return result.content[0].text if result.is_error else result.structured_content

        made = await answer("create_record", type="candidate", data={"name": "Ada Lund"})
        ada = {"type": "candidate", "id": made["id"]}
        await answer("update_record", **ada, data={"city": "Oslo"})
        assert (await answer("get_record", **ada))["data"]["city"] == "Oslo"
        listed = await answer("list_records", type="candidate", filters={"city": "Oslo"}, sort="-name")
        assert [each["id"] for each in listed["data"]] == [made["id"]]
        assert made["id"] in str(await answer("search", query="oslo"))
        assert (await answer("describe_type", type="candidate"))["actions"] == ["archive", "unarchive"]
        assert (await answer("run_action", **ada, action="archive"))["is_archived"]
        assert "email" in await answer("update_record", **ada, data={"email": "none"})
        for action in ("anonymise", "merge", "../candidate"):
            assert "no action" in await answer("run_action", **ada, action=action, data={"from": other["id"]})
        assert "left to people" in await answer("update_record", **ada, data={"pool_status": "anonymised"})
        assert "Give the id" in await answer("get_record", type="candidate", id="../../users")

    assert converse(talk)[0] == READING | {"create_record", "update_record", "run_action"}


@pytest.mark.slow
def test_it_has_the_rights_of_its_token_and_can_be_read_only(atscli, admin, monkeypatch):
    monkeypatch.setenv("ATSCLI_TOKEN", admin.api_with("job:list").token)

    async def talk(call):
        return [(await call("list_records", {"type": type})).is_error for type in ("job", "candidate")]

    assert converse(talk, "--read-only") == (READING, [False, True])
