-- A row without a name makes a built-in holiday a working day.
create table holiday_change (
  country text not null,
  day     date not null,
  name    text,
  primary key (country, day)
);

create table extension (
  organisation  text        not null references organisation,
  type          text        not null,
  period_length text        not null,
  period_start  date        not null,
  from_day      date        not null,
  until_day     date        not null check (until_day > from_day),
  reasons       text        not null,
  by_id         text        not null,
  by_name       text        not null,
  at            timestamptz not null,
  primary key (organisation, type, period_start, until_day)
);

create trigger sealed before update or delete or truncate on extension execute function refuse_change();

-- The serial only orders notices. It is never shown: its gaps would betray internal ones.
create table notice (
  id            uuid primary key,
  serial        bigint generated always as identity,
  audience      text        not null,
  kind          text        not null,
  detail        text        not null,
  type          text        not null,
  organisation  text        not null,
  period_length text        not null,
  period_start  date        not null,
  matter        text        not null,
  zone          text        not null,
  company       text        not null,
  filing        uuid,
  reference     text,
  by_id         text,
  by_name       text,
  at            timestamptz not null,
  day           date,
  words         text        not null
);

create index notice_by_audience on notice (audience, at, serial);

create table notice_read (
  person text not null,
  notice uuid not null references notice,
  primary key (person, notice)
);

create table mail (
  id            uuid primary key,
  notice        uuid        not null references notice,
  address       text,
  state         text        not null,
  attempts      integer     not null,
  queued_at     timestamptz not null,
  at            timestamptz not null,
  claimed_until timestamptz,
  failure       text
);

create index mail_waiting on mail (at) where state = 'WAITING';
