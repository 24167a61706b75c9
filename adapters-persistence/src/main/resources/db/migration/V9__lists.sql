-- What lists select, sort and count by. Each repeats a part of "course", and is null until it applies.
alter table filing
    add column analyst_id         text,
    add column analyst_name       text,
    add column late               boolean,
    add column first_submitted_at timestamptz,
    add column submitted_at       timestamptz,
    add column decided_at         timestamptz,
    add column first_published    integer,
    add column conditions_until   date;

create index filing_by_submission on filing ((coalesce(submitted_at, started_at)), id);
create index filing_by_reference on filing ((coalesce(reference, '')), id);
create index filing_by_period on filing (period_start, id);
create index filing_by_type on filing (type, period_start);
create index filing_by_analyst on filing (analyst_id, analyst_name) where analyst_id is not null;
create index filing_by_decision on filing (type, decided_at) where decided_at is not null;
create index filing_with_conditions on filing (organisation, conditions_until) where conditions_until is not null;
