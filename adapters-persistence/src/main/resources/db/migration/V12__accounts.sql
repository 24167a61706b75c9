create table operator (
    code         text collate "C" primary key,
    document     text not null,
    organisation text generated always as (nullif(document::jsonb ->> 'organisation', '')) stored
);
create index operator_by_organisation on operator (organisation);

-- Invoices, credit notes, interest notes and payments. The serial only orders them.
create table posting (
    number         text primary key,
    series         text    generated always as (substring(number from '^(.*)-')) stored,
    place          integer generated always as (substring(number from '\d+$')::integer) stored,
    serial         bigint  generated always as identity,
    kind           text not null check (kind in ('invoice', 'creditNote', 'interestNote', 'payment')),
    regime         text not null,
    debtor         text collate "C" not null,
    run            uuid,
    bank_reference text,
    document       text not null,
    sha256         text not null,
    unique (series, place)
);
create index posting_by_account on posting (debtor, regime, serial);
create index posting_by_bank_reference on posting (regime, bank_reference);
create unique index posting_one_invoice_a_run on posting (run, debtor) where kind = 'invoice';
create trigger sealed before update or delete or truncate on posting execute function refuse_change();
