\version "2.24.0"
\header { texidoc = "\\slashSeparator sets two slanted strokes between systems." }
\paper { system-separator-markup = \slashSeparator indent = 0 ragged-right = ##t }
{ g'1 \break a'1 }
