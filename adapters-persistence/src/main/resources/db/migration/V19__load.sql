-- What keeps a page's work the same however much is stored.

create extension if not exists pg_trgm;

-- The expression is that of ListingSql.WORDS. Every search would have to read a pending list.
create index filing_by_words on filing using gin (
  (lower(coalesce(reference, '') || ' ' || matter || ' ' || cast(extract(year from period_start) as text))) gin_trgm_ops)
  with (fastupdate = off);

drop index filing_by_status, filing_by_period, filing_by_type, filing_by_decision;
create index filing_by_status on filing (status, id);
create index filing_by_period on filing (period_start, started_at, id) include (submitted_at, reference, organisation);
create index filing_by_type on filing (type, id) include (reference, organisation);
create index filing_by_decision on filing ((coalesce(decided_at, '-infinity')), id);
create index filing_by_company on filing (organisation, status);
create index filing_of_type_by_submission on filing (type, (coalesce(submitted_at, started_at)), id);
create index filing_of_company_by_submission on filing (organisation, (coalesce(submitted_at, started_at)), id);
create index filing_of_company_by_decision on filing (organisation, (coalesce(decided_at, '-infinity')), id);
create index filing_filed on filing (type, period_start, organisation) where reference is not null and status <> 'WITHDRAWN';
create index filing_open on filing (id, revision) where status in ('SUBMITTED', 'IN_REVIEW', 'PROPOSED', 'RETURNED');
create index organisation_by_name on organisation (lower(name));
create index extension_by_end on extension (type, until_day);
create index event_by_action on event (action, moment);
create index mail_by_age on mail ((state = 'SENT'), queued_at desc, address);

-- A decision is never undone, so these counts only rise. "claims" were approved or rejected.
create table decision_tally (
  type           text    not null,
  organisation   text    not null,
  decisions      integer not null default 0,
  claims         integer not null default 0,
  adjusted       integer not null default 0,
  rejected       integer not null default 0,
  -- The claim for the latest period.
  latest         uuid,
  latest_period  date,
  latest_started timestamptz,
  primary key (type, organisation)
);

create function tally(f filing) returns void language plpgsql as $$
declare
  claim boolean := f.status in ('APPROVED', 'APPROVED_WITH_ADJUSTMENTS', 'REJECTED');
begin
  insert into decision_tally as t (type, organisation, decisions, claims, adjusted, rejected)
  values (f.type, f.organisation, 1, claim::integer, (f.status = 'APPROVED_WITH_ADJUSTMENTS')::integer, (f.status = 'REJECTED')::integer)
  on conflict (type, organisation) do update
    set decisions = t.decisions + 1, claims = t.claims + excluded.claims,
        adjusted = t.adjusted + excluded.adjusted, rejected = t.rejected + excluded.rejected;

  update decision_tally set latest = f.id, latest_period = f.period_start, latest_started = f.started_at
  where claim and type = f.type and organisation = f.organisation
    and (latest is null or (latest_period, latest_started) < (f.period_start, f.started_at));
end $$;

create function tally_decision() returns trigger language plpgsql as $$
begin
  if old.decided_at is null then
    perform tally(new);
  end if;
  return null;
end $$;

create trigger tallied after insert or update on filing
  for each row when (new.decided_at is not null) execute function tally_decision();

select tally(f) from filing f where decided_at is not null;

-- notice_read says what was read. These two only spare a search for unread notices from passing all
-- that were: up to a person's horizon, any that is unread is in notice_left.
create table notice_horizon (
  person   text        not null,
  audience text        not null,
  at       timestamptz not null,
  primary key (person, audience)
);

create table notice_left (
  person   text        not null,
  audience text        not null,
  at       timestamptz not null,
  serial   bigint      not null,
  primary key (person, audience, at, serial)
);
