"""Ways to make a real database slow."""

import socket
import time
from contextlib import closing, contextmanager, suppress
from threading import Event, Thread

from sqlalchemy import make_url

from ivr.store.database import connect


@contextmanager
def locked(database_url, statement="LOCK TABLE calls IN SHARE MODE"):
    """Another program holds a lock. SQLite has only the one, which stops writes and not reads."""
    engine = connect(database_url)
    try:
        with engine.connect() as db:
            db.exec_driver_sql("BEGIN IMMEDIATE" if engine.name == "sqlite" else statement)
            yield
    finally:
        engine.dispose()


class Relay:
    """Stands before PostgreSQL, and can delay its every answer or hold them all back."""

    def __init__(self, database_url):
        url = make_url(database_url)
        self._server = (url.host, url.port)
        self._listener = socket.create_server(("127.0.0.1", 0))
        moved = url.set(host="127.0.0.1", port=self._listener.getsockname()[1])
        self.url = moved.render_as_string(hide_password=False)
        self.delay = 0.0
        self.flowing = Event()
        self.flowing.set()
        Thread(target=self._accept, daemon=True).start()

    def close(self):
        self.flowing.set()
        self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()

    def _accept(self):
        with suppress(OSError):
            while True:
                Thread(target=self._join, args=(self._listener.accept()[0],), daemon=True).start()

    def _join(self, client):
        with closing(client), socket.create_connection(self._server) as server:
            (asking := Thread(target=self._copy, args=(client, server, False), daemon=True)).start()
            self._copy(server, client, True)
            asking.join()

    def _copy(self, source, target, answers):
        with suppress(OSError):
            while data := source.recv(65536):
                if answers:
                    time.sleep(self.delay)
                    self.flowing.wait()
                target.sendall(data)
        with suppress(OSError):
            target.shutdown(socket.SHUT_RDWR)
