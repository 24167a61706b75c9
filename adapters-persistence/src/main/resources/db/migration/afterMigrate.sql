-- Gives the app's role what it needs and no more, on every table that migrations have made.
-- On a table with the trigger "sealed", that is to read and to add.
do $$
declare
  app      text := '${appRole}';
  relation record;
begin
  if pg_has_role(app, current_user, 'member') then
    raise exception 'The app''s database role "%" has the rights of "%", which runs the migrations', app, current_user
      using hint = 'Give QUARKUS_FLYWAY_USERNAME a role that owns the database, and QUARKUS_DATASOURCE_USERNAME an ordinary one.';
  end if;
  -- Nodes that start together would otherwise collide on the same grants.
  perform pg_advisory_xact_lock(hashtextextended('grants', 0));

  execute format('grant usage on schema %I to %I', current_schema, app);
  execute format('grant usage on all sequences in schema %I to %I', current_schema, app);
  for relation in
    select oid::regclass as name, exists (select from pg_trigger where tgrelid = c.oid and tgname = 'sealed') as sealed
    from pg_class c
    where relnamespace = current_schema::regnamespace and relkind in ('r', 'p', 'v') and relname <> '${flyway:table}'
  loop
    execute format('revoke all on %s from %I', relation.name, app);
    execute format('grant select, insert%s on %s to %I',
      case when relation.sealed then '' else ', update, delete' end, relation.name, app);
  end loop;
end $$;
