\version "2.24.0"
\header {
  texidoc = "With end-on-note, the pieces of a broken text spanner end at the last note of a line
    and resume at the first of the next."
}
\paper { indent = 0 line-width = 70 }
{
  \override TextSpanner.bound-details.left-broken.end-on-note = ##t
  \override TextSpanner.bound-details.right-broken.end-on-note = ##t
  c''4\startTextSpan d'' e''2 \break
  f''4 e'' d''2 \break
  s4 c''4\stopTextSpan r2
}
