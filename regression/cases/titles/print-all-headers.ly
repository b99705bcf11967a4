\version "2.24.0"
\header { texidoc = "Each score prints its full title." }
\paper {
  #(set-paper-size "a6")
  print-all-headers = ##t
}
\score { { g'1 } \header { title = "Jig" composer = "Anon." } }
\score { { a'1 } \header { title = "Reel" piece = "Fast" } }
