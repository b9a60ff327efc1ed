-- Fills, indexes, groups and rewrites a table of rows of many sizes.
create table items(id integer primary key, kind integer, body text);
with recursive n(i) as (select 1 union all select i + 1 from n where i < 2 * ?1)
  insert into items select i, i * 7919 % 1000, hex(zeroblob(i % 90)) || i from n;
create index by_kind on items(kind, body);
select count(*), sum(size) from (select length(group_concat(body)) as size from items group by kind);
update items set body = json_array(id, substr(body, 1, 20), json_object('kind', kind)) where id % 2 = 0;
delete from items where id % 3 = 0;
select count(*), sum(length(body)), sum(json_extract(body, '$[2].kind')) from items where id % 2 = 0;
