-- Where a stream ended at a checkpoint, if that differs from the checkpoint before. A checkpoint's
-- list is each stream's last row up to it. Number 0 says that the stream was gone.
create table checkpoint_end (
  stream     text collate "C" not null,
  checkpoint integer not null,
  number     integer not null,
  sha256     text    not null,
  reference  text,
  primary key (stream, checkpoint)
);

create trigger sealed before update or delete or truncate on checkpoint_end execute function refuse_change();
