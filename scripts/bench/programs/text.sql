-- Makes rows of text, searches them and prints them.
create table lines as
  with recursive n(i) as (select 1 union all select i + 1 from n where i < 3 * ?1)
  select i, printf('%08x %.2f the quick brown fox %d', i * 2654435761 % 4294967296, i / 7.0, i) as line from n;
select count(*), sum(length(replace(line, 'fox', 'hound'))) from lines where line like '%7 the%';
select i, upper(line), instr(line, 'brown') from lines order by line;
