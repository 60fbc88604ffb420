\\ Exact nu_t^2 in dimensions 2 to 8 with PARI/GP, modulo 2^bits. Prints seconds per multiplier.
minimum(a, h, t) = {
  my(basis = matid(t));
  basis[1, 1] = h;
  for (j = 2, t, basis[1, j] = -lift(Mod(a, h)^(j - 1)));
  basis = basis * qflll(basis);
  round(qfminim(basis~ * basis, , 0, 2)[2]);
}
benchmark(bits) = {
  my(h = 2^bits, count = 200);
  for (run = 1, 15,
    my(start = getabstime());
    for (i = 1, count, my(a = 8 * random(h / 8) + 5); for (t = 2, 8, minimum(a, h, t)));
    printf("%.9f\n", (getabstime() - start) / 1000. / count));
}
