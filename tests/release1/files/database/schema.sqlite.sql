CREATE TABLE calls (
	sid TEXT NOT NULL,
	version INTEGER NOT NULL,
	number TEXT,
	started DOUBLE NOT NULL,
	line TEXT NOT NULL,
	profile TEXT NOT NULL,
	level INTEGER NOT NULL,
	stage TEXT NOT NULL,
	route TEXT,
	urgency TEXT,
	disposition TEXT,
	screen TEXT,
	sent_home DOUBLE,
	waited DOUBLE,
	abandoned BOOLEAN NOT NULL,
	hold_role TEXT,
	hold_since DOUBLE,
	next_look DOUBLE,
	board_until DOUBLE,
	erased BOOLEAN NOT NULL,
	state TEXT NOT NULL,
	PRIMARY KEY (sid)
);
CREATE INDEX calls_by_number ON calls (number, started) WHERE number IS NOT NULL;
CREATE INDEX calls_by_next_look ON calls (next_look) WHERE next_look IS NOT NULL;
CREATE INDEX calls_by_hold_role ON calls (hold_role) WHERE hold_role IS NOT NULL;
CREATE INDEX calls_by_board_until ON calls (board_until) WHERE board_until IS NOT NULL;
CREATE INDEX calls_by_started ON calls (started);
CREATE INDEX calls_to_erase ON calls (started) WHERE erased = 0;
CREATE TABLE turns (
	call_sid TEXT NOT NULL,
	version INTEGER NOT NULL,
	at DOUBLE NOT NULL,
	request TEXT,
	reply TEXT,
	events TEXT NOT NULL,
	PRIMARY KEY (call_sid, version)
);
CREATE TABLE outbox (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
	kind TEXT NOT NULL,
	call_sid TEXT NOT NULL,
	details TEXT NOT NULL,
	created DOUBLE NOT NULL,
	due DOUBLE NOT NULL,
	attempts INTEGER NOT NULL
);
CREATE INDEX outbox_by_due ON outbox (kind, due);
CREATE INDEX outbox_by_call ON outbox (call_sid, kind, id);
CREATE TABLE phones (
	phone TEXT NOT NULL,
	state TEXT NOT NULL,
	until DOUBLE NOT NULL,
	ring TEXT,
	call_sid TEXT,
	PRIMARY KEY (phone)
);
CREATE TABLE status (
	name TEXT NOT NULL,
	value DOUBLE NOT NULL,
	PRIMARY KEY (name)
);
CREATE TABLE users (
	name TEXT NOT NULL,
	role TEXT NOT NULL,
	password_hash TEXT NOT NULL,
	phone TEXT,
	PRIMARY KEY (name)
);
CREATE TABLE sign_ins (
	token_hash TEXT NOT NULL,
	name TEXT NOT NULL,
	started DOUBLE NOT NULL,
	seen DOUBLE NOT NULL,
	desk TEXT,
	PRIMARY KEY (token_hash)
);
CREATE TABLE guesses (
	"key" TEXT NOT NULL,
	tries INTEGER NOT NULL,
	latest DOUBLE NOT NULL,
	PRIMARY KEY ("key")
);
CREATE TABLE audit (
	id INTEGER NOT NULL,
	at DOUBLE NOT NULL,
	name TEXT NOT NULL,
	action TEXT NOT NULL,
	call_sid TEXT,
	detail TEXT NOT NULL,
	PRIMARY KEY (id)
);
CREATE INDEX audit_by_call ON audit (call_sid, id);
CREATE INDEX audit_by_name ON audit (name, id);
CREATE TABLE decisions (
	id INTEGER NOT NULL,
	at DOUBLE NOT NULL,
	name TEXT NOT NULL,
	tool TEXT NOT NULL,
	advised TEXT NOT NULL,
	decided TEXT NOT NULL,
	call_sid TEXT,
	reference TEXT NOT NULL,
	details TEXT NOT NULL,
	reason TEXT NOT NULL,
	PRIMARY KEY (id)
);
CREATE INDEX decisions_by_at ON decisions (at);
CREATE TABLE shift_checks (
	id INTEGER NOT NULL,
	at DOUBLE NOT NULL,
	name TEXT NOT NULL,
	temperature DOUBLE,
	oxygen INTEGER,
	symptoms TEXT NOT NULL,
	concerns TEXT NOT NULL,
	unseen BOOLEAN NOT NULL,
	seen_by TEXT,
	PRIMARY KEY (id)
);
CREATE INDEX shift_checks_by_unseen ON shift_checks (unseen, at);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	PRIMARY KEY (version_num)
);
