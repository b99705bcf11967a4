\version "2.24.0"
\header {
  texidoc = "A span bar joins the bar lines that are seen, though the top staff's is not. It also
    has a break-visibility of its own."
}
\paper { indent = 0 ragged-right = ##t }
\new StaffGroup <<
  \new Staff {
    b'1 \once \override Staff.BarLine.break-visibility = #end-of-line-invisible \break
    b'1 \once \override StaffGroup.SpanBar.break-visibility = #end-of-line-invisible \break
    b'1
  }
  \new Staff { b'1 b' b' }
  \new Staff { b'1 b' b' }
>>
