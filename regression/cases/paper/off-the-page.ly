\version "2.24.0"
\header { texidoc = "A line that would run off the page gets the usual margins, with a warning." }
\paper { % expect warning: systems run off the page
  #(set-paper-size "a8landscape") ragged-right = ##f
  left-margin = 20\mm line-width = 55\mm
}
{ g'1 }
