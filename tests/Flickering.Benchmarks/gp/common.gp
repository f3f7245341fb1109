\\ Row n of the flickering triangle from the row before, without division.
nextrow(r, n) = vector(n, k, if(k == 1 || k == n, 1, if(k % 2, (k+1)/2*r[k] + if(n % 2, r[k-1]), if(n % 2, 0, r[k-1]))));

writetriangle(rows) =
{
  my(f = fileopen("b395021.txt", "w"), r = [], i = 0);
  for(n = 1, rows, r = nextrow(r, n); for(k = 1, n, filewrite(f, Str(i++, " ", r[k]))));
  fileclose(f);
}
