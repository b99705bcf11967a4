\version "2.24.0"
\header { texidoc = "A score prints only its piece and opus, and inherits what it lacks." }
\paper {
  #(set-paper-size "a6")
}
\header { title = "Two Dances" opus = "Op. 2" }
\score { { g'1 } \header { piece = "Jig" title = "Unseen" } }
\score { { a'1 } \header { piece = "Reel" opus = "Op. 2b" } }
