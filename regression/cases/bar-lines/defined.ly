\version "2.24.0"
\header { texidoc = "A file can define a type, with its own forms at a break." }
\paper { ragged-right = ##t }
\defineBarLine "|!|" #'("||" "!" "| |")
\new StaffGroup << { g'1 \bar "|!|" a' \bar "|!|" \break b' } { e'1 f' g' } >>
