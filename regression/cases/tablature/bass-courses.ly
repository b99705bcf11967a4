\version "2.24.0"
\header { texidoc = "Bass courses stand under the lines, with more slashes the lower they are." }
\new TabStaff \with {
  tablatureFormat = #fret-letter-tablature-format
  additionalBassStrings = \stringTuning <g,, a,, b,, c, d,>
} { e,4 d, c, b,, a,,2 g,, }
