import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { exported, SHOP, withIds } from './support';

test('a row for each sensor holds what an installer needs', () => {
  expect(exported(SHOP, 'csv').text.split('\r\n')).toEqual([
    'id,x,y,z,sensor,heading,fixed,cost,units,number',
    'west,-1.5,0.25,3,camera,30,false,130,m,3',
    'east,9.125,0.5,2.5,dome,,false,170.1,m,2',
    'old,4,7.5,0,dome,,true,0,m,1',
    '',
  ]);
});

test('a plan with no hardware has no empty columns', () => {
  expect(exported({ ...withIds(['A']), units: 'ft' }, 'csv').text).toBe(
    'id,x,y,cost,units,number\r\nA,0,-1,1,ft,1\r\n',
  );
});

test('ids stay text, and negative coordinates stay numbers', () => {
  const ids = ['=1+1', '+A', '-2', '@SUM(A1)', '\t=1', '=1\n2', 'a,"b"'];
  const { data } = Papa.parse(exported(withIds(ids), 'csv').text, { header: true, skipEmptyLines: true });
  expect(data.map(({ id }) => id)).toEqual(["'=1+1", "'+A", "'-2", "'@SUM(A1)", "'\t=1", "'=1\n2", 'a,"b"']);
  expect(data.map(({ y }) => y)).toEqual(ids.map(() => '-1'));
});

test('accents bring a byte-order mark, for Excel', () => {
  expect(exported(withIds(['entrée']), 'csv').text).toMatch(/^\uFEFFid,.*\r\nentrée,/);
});
