-- "document" is the chained link, and "content" the salted details whose hash it holds.
-- What auditors search by is derived from the link, so that the two cannot disagree.
alter table event
  add column content text not null,
  add column kind    text generated always as (
    case when stream like 'filing/%/deliberation' then 'deliberation' else split_part(stream, '/', 1) end) stored,
  add column filing  text generated always as (substring(stream from 'filing/([0-9a-f-]{36})')) stored,
  add column action  text generated always as (document::jsonb ->> 'action') stored,
  add column person  text generated always as (document::jsonb -> 'by' ->> 'id') stored,
  -- Without its Z, an instant sorts as text however many decimals it has.
  add column moment  text collate "C" generated always as (rtrim(document::jsonb ->> 'at', 'Z')) stored;

create index event_by_moment on event (moment, id);
create index event_by_kind on event (kind, moment);
create index event_by_filing on event (filing);
create index event_by_person on event (person, moment);

create table receipt (
  filing    uuid    not null references filing,
  number    integer not null,
  document  text    not null,
  key       text    not null,
  signature text    not null,
  primary key (filing, number)
);

create table checkpoint (
  number    integer primary key,
  document  text not null,
  key       text not null,
  signature text not null
);

create trigger sealed before update or delete or truncate on receipt execute function refuse_change();
create trigger sealed before update or delete or truncate on checkpoint execute function refuse_change();
