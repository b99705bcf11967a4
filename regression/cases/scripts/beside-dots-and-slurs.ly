\version "2.26.0"
\header {
  texidoc = "A script beside a note clears its dot, and stays level with the head, though it is a
    fermata or the note is under a slur."
}
{
  a'2.\atRight \mordent r4
  c''2\atLeft \fermata r
  a''2(\atRight \prall <e'' g''\atLeft \prall> f''1)
}
