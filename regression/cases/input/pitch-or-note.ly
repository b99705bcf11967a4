\version "2.24.0"
\header {
  texidoc = "A pitch in a variable is a note once an accidental mark, a duration, \\rest or a
    chord's modifier follows it."
}
\include "../scheme/show.ily"
plain = cis'
forced = cis'!
cautious = cis'?
silent = g'\rest
#(show "kinds" (ly:pitch? plain) (ly:music? forced) (ly:music? cautious) (ly:music? silent))
{ \plain 4 \forced \cautious \silent }
