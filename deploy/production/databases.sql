-- The roles and databases of RateDocket and its Keycloak. Run it with psql as a superuser, with the three passwords in the environment.
\getenv owner QUARKUS_FLYWAY_PASSWORD
\getenv app QUARKUS_DATASOURCE_PASSWORD
\getenv keycloak KC_DB_PASSWORD

create role ratedocket_owner login password :'owner';
create role ratedocket login password :'app';
create database ratedocket owner ratedocket_owner encoding 'UTF8';
revoke all on database ratedocket from public;
grant connect on database ratedocket to ratedocket;

create role keycloak login password :'keycloak';
create database keycloak owner keycloak encoding 'UTF8';
revoke all on database keycloak from public;
