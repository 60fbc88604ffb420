\\ Exact nu_t^2 of MRG32k3a's equivalent MRG in dimensions 4 to 8 with PARI/GP. Prints seconds for all five.
minimum(a, m, t) = {
  my(k = #a, basis = matid(t));
  for (j = 1, k, basis[j, j] = m);
  for (j = k + 1, t, for (i = 1, k, basis[j - i, j] = -a[i]));
  basis = basis * qflll(basis);
  norml2(basis * qfminim(basis~ * basis, , 1, 2)[3][, 1]);
}
benchmark() = {
  my(a = [18169668471252892557, 3186860506199273833, 8738613264398222622], count = 200);
  for (run = 1, 15,
    my(start = getabstime());
    for (i = 1, count, for (t = 4, 8, minimum(a, 18446645023178547541, t)));
    printf("%.9f\n", (getabstime() - start) / 1000. / count));
}
