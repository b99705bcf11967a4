\version "2.24.0"
\header {
  texidoc = "After breakDynamicSpan, the next mark finds its own height: the f is nearer the staff."
}
{ d4\<\breakDynamicSpan g' c'' e'' | e''1\f }
