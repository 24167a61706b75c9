create table billing_run (
  id       uuid    primary key,
  number   integer not null unique,
  regime   text    not null,
  status   text    not null,
  sha256   text    not null,
  follows  uuid    references billing_run,
  document text    not null
);

-- A file is in one run, and a run's held flights go on to one other, unless that is cancelled.
create unique index billing_run_of_file on billing_run (regime, sha256) where follows is null and status <> 'cancelled';
create unique index billing_run_that_follows on billing_run (follows) where status <> 'cancelled';

-- The file as it was sent, in parts, so that it need never be in memory whole.
create table billing_file (
  sha256  text    not null,
  part    integer not null,
  content bytea   not null,
  primary key (sha256, part)
);
-- Compressing would take longer than pricing.
alter table billing_file alter content set storage external;

-- The reference data and the operators by which flights were priced.
create table billing_basis (
  run      uuid    not null references billing_run,
  number   integer not null,
  document text    not null,
  sha256   text    not null,
  primary key (run, number)
);

-- Flights that wait to be priced. The transaction that stores their prices removes the chunk.
create table billing_chunk (
  id      bigint generated always as identity primary key,
  run     uuid not null references billing_run,
  part    integer,
  flights bytea not null,
  unique (run, part)
);
alter table billing_chunk alter flights set storage external;

-- Filled by COPY. It has no foreign key, which would be checked row by row.
create table billing_flight (
  run       uuid    not null,
  number    integer not null,
  regime    text    collate "C" not null,
  state     text    not null check (state in ('priced', 'exempt', 'held')),
  reference text    collate "C" not null,
  day       date,
  debtor    text    collate "C",
  exemption text,
  amount    numeric,
  basis     integer not null,
  given     text    not null,
  charges   text    not null,
  causes    text[]  not null,
  primary key (run, number),
  check ((state = 'held') = (amount is null)),
  check (state = 'held' or day is not null)
);

-- The day comes before the reference, so that a month's flights leave earlier months' pages alone.
create unique index billing_flight_once on billing_flight (day, reference, regime) where state <> 'held';
create index billing_flight_by_debtor on billing_flight (run, debtor, number) where debtor is not null;
create index billing_flight_apart on billing_flight (run, state, number) where state <> 'priced';

-- What a debtor owes in each zone, and with an empty zone in all.
create table billing_total (
  run       uuid not null references billing_run,
  debtor    text not null,
  subtotals text not null,
  primary key (run, debtor)
);

-- Runs keep their phrases, such as why a flight is held, in English. These are the same for other readers.
create table billing_phrase (
  language text not null,
  english  text not null,
  words    text not null
);
create unique index billing_phrase_once on billing_phrase (language, md5(english));

create function refuse_change_once_issued() returns trigger language plpgsql as $$
begin
  if exists (select from billing_run where status = 'issued' and id in (select run from changed)) then
    raise exception 'Rows of % are never changed once their run is issued', tg_table_name;
  end if;
  return null;
end $$;

create trigger no_insert after insert on billing_flight referencing new table as changed execute function refuse_change_once_issued();
create trigger no_update after update on billing_flight referencing old table as changed execute function refuse_change_once_issued();
create trigger no_delete after delete on billing_flight referencing old table as changed execute function refuse_change_once_issued();
create trigger no_insert after insert on billing_total referencing new table as changed execute function refuse_change_once_issued();
create trigger no_update after update on billing_total referencing old table as changed execute function refuse_change_once_issued();
create trigger no_delete after delete on billing_total referencing old table as changed execute function refuse_change_once_issued();
create trigger issued before update or delete on billing_run for each row when (old.status = 'issued') execute function refuse_change();
create trigger sealed before update or delete or truncate on billing_file execute function refuse_change();
create trigger sealed before update or delete or truncate on billing_basis execute function refuse_change();

-- The queue of jobs, with the columns that db-scheduler asks for.
create table scheduled_tasks (
  task_name            text        not null,
  task_instance        text        not null,
  task_data            bytea,
  execution_time       timestamptz not null,
  picked               boolean     not null,
  picked_by            text,
  last_success         timestamptz,
  last_failure         timestamptz,
  consecutive_failures integer,
  last_heartbeat       timestamptz,
  version              bigint      not null,
  priority             smallint,
  primary key (task_name, task_instance)
);

create index scheduled_tasks_due on scheduled_tasks (execution_time);
