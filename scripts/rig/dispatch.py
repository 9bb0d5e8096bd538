"""Dispatch software, to take the line's hand-offs."""

import json
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from random import Random
from threading import Thread

# For each call, the sequence numbers in the order in which they were taken.
Taken = dict[str, list[int]]


@contextmanager
def dispatch_software(failing: float) -> Iterator[tuple[str, Taken]]:
    """Gives its URL and what it has taken. The share `failing` of requests get an error."""
    taken: Taken = defaultdict(list)
    random = Random(1)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self) -> None:
            length = int(self.headers["Content-Length"])
            body = self.rfile.read(length)
            # The sender may have been killed half way.
            if works := len(body) == length and random.random() >= failing:
                message = json.loads(body)
                taken[message["case"]["call_sid"]].append(message["sequence"])
            self.send_response_only(204 if works else 503)
            self.end_headers()

    class Server(ThreadingHTTPServer):
        request_queue_size = 128

        def handle_error(self, *_: object) -> None:
            """Print nothing: a killed sender's connection is expected to break."""

    with Server(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/cases", taken
        finally:
            server.shutdown()
