-- Determinations are filed under the authority itself, which is not listed among the companies.
insert into organisation values ('authority', 'The authority', 0);

alter table filing add column matter text not null default '';

drop index one_live_filing;
create unique index one_live_filing on filing (organisation, type, period_start, matter)
  where status in ('DRAFT', 'SUBMITTED', 'IN_REVIEW', 'PROPOSED', 'RETURNED');

create table decision (
  filing   uuid primary key references filing,
  sha256   text not null,
  document text not null
);

create trigger sealed before update or delete or truncate on decision execute function refuse_change();

create table regime_off (
  id text primary key
);
