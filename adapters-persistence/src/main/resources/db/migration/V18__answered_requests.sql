-- The answer to each request that acted under a key, written in the act's own transaction.
create table answered_request (
  caller  text        not null,
  key     text        not null,
  request text        not null,
  status  integer     not null,
  headers text        not null,
  body    text        not null,
  at      timestamptz not null,
  primary key (caller, key)
);

create index answered_request_by_age on answered_request (at);
