\\ flicker bfile --all, by the quickest recurrence for each sequence. Tables are shared, and none is longer than its b-file needs.
limit = 10^1000;
bfile(id, offset, v) =
{
  my(f = fileopen(Strprintf("b%06d.txt", id), "w"));
  for(i = 1, #v, if(v[i] >= limit, break); filewrite(f, Str(offset + i - 1, " ", v[i])));
  fileclose(f);
}

\\ The next row of the array Todd, from the row above it.
toddrow(above, n, len) = my(r = vector(len)); r[1] = 1; for(k = 2, len, r[k] = n*r[k-1] + if(k % 2, above[k])); r;
odds(v) = vector(#v \ 2, i, v[2*i - 1]);

writetriangle(150);
{
  my(c = [], flat = List(), mirrored = List(), sums = vector(337), blocks = vector(337));
  for(n = 1, 337,
    c = vector(n, k, if(k == 1 || k == n, 1, c[k-1] + k^2*c[k]));
    sums[n] = vecsum(c); blocks[n] = c*[1..n]~;
    if(n <= 150, listput(flat, c); listput(mirrored, Vecrev(c))));
  bfile(36969, 1, concat(flat)); bfile(8957, 1, concat(mirrored));
  bfile(135920, 0, concat(1, sums)); bfile(394822, 0, concat(1, blocks));
  bfile(395022, 0, concat(1, vector(674, n, sums[(n+1) \ 2] + if(n % 2, 0, blocks[n/2]))));

  my(rows = vector(363));
  rows[1] = vector(3324, k, 1);
  for(n = 2, 363, rows[n] = toddrow(rows[n-1], n, if(n <= 5, [3324, 2100, 1664, 1432][n-1], 363)));
  bfile(394582, 1, concat(vector(150, d, vector(d, k, rows[d-k+1][k]))));
  bfile(394763, 1, vector(363, n, rows[n][n]));
  bfile(975, 0, concat(0, rows[2])); bfile(394882, 1, rows[3]); bfile(2450, 0, concat(0, odds(rows[2])));
  bfile(2451, 0, odds(rows[3])); bfile(383838, 0, odds(rows[4])); bfile(383840, 0, odds(rows[5]));

  my(column = vector(10001, n, 1), ids = [12, 27, 330, 108678, 60493, 394883, 351105, 394896, 353021]);
  bfile(12, 0, column);
  for(k = 2, 9,
    my(s = 0);
    column = if(k % 2, vector(10001, n, s += n*column[n]), vector(10001, n, n*column[n]));
    if(k == 4, bfile(ids[k], 0, column), if(k % 2, bfile(ids[k], 0, concat(0, column[1..10000])), bfile(ids[k], 1, column[1..10000]))));
}
