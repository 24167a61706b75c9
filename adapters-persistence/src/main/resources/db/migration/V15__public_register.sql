-- An index of the acts in the streams "register/filing/<id>". The figures stay in the sealed records.
create table register_entry (
  filing       uuid primary key,
  reference    text    not null,
  type         text    not null,
  organisation text    not null,
  matter       text    not null,
  period_start date    not null,
  listed       boolean not null,
  hidden_until timestamptz
);
