\version "2.24.0"
\header { texidoc = "After breakDynamicSpan, the next mark finds its own height." }
{ a4\<\breakDynamicSpan g' c'' e''\f }
