import asyncio
import threading

import pytest
from punchgraph.app.web.state.job_queue import AbandonedError, JobKind, JobQueues
from punchgraph.codes.checks.cancellation import checkpoint


def test_abandoned_work_stops_or_never_starts_and_the_next_edit_is_served():
    queues, running, ran = JobQueues(), threading.Event(), []

    def endless():
        running.set()
        while True:
            checkpoint()

    async def typing():
        superseded, never = asyncio.Event(), asyncio.Event()
        jobs = (endless, lambda: ran.append("queued"))
        earlier = [asyncio.ensure_future(queues.run(JobKind.INTERACTIVE, job, superseded.wait)) for job in jobs]
        await asyncio.to_thread(running.wait, 30)
        earlier[1].cancel()
        await asyncio.gather(earlier[1], return_exceptions=True)
        superseded.set()
        with pytest.raises(AbandonedError):
            await earlier[0]
        return await asyncio.wait_for(queues.run(JobKind.INTERACTIVE, lambda: "latest", never.wait), 30)

    try:
        assert (asyncio.run(typing()), ran) == ("latest", [])
    finally:
        queues.close()


def test_an_edit_does_not_wait_for_slower_work():
    queues, edited = JobQueues(), threading.Event()

    async def both():
        never = asyncio.Event()
        slow = [queues.run(kind, lambda: edited.wait(30), never.wait) for kind in (JobKind.ANALYSIS, JobKind.FILES)]
        return await asyncio.gather(*slow, queues.run(JobKind.INTERACTIVE, edited.set, never.wait))

    assert asyncio.run(both())[:2] == [True, True]
    queues.close()
