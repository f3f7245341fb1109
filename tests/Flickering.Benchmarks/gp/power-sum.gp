\\ flicker power-sum 1000 10^100
B = bernpol(1001);
print((subst(B, x, 10^100 + 1) - subst(B, x, 1))/1001);
