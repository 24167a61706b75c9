-- The language in which each person last read the pages.
create table person_language (
  person   text primary key,
  language text not null
);

alter table mail add column language text not null default 'en';
