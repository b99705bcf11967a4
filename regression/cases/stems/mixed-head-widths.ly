\version "2.24.0"
\header { texidoc = "In a chord of heads of different widths, all touch the stem." }
{
  <c' \tweak style #'harmonic f' \tweak font-size #3 c''>4 <\tweak font-size #3 c'
  \tweak font-size #-3 g'>2 <\tweak font-size #-3 d'' \tweak style #'cross f''
  \tweak font-size #3 a''>4 <\tweak font-size #3 d'' e'' \tweak font-size #-3 b''>1
}
