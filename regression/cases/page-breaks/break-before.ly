\version "2.24.0"
\header { texidoc = "A score whose header says breakbefore starts a page." }
\paper {
  #(set-paper-size "a8")
}
\score { { g'1 } }
\score { { a'1 } \header { piece = "Next" breakbefore = ##t } }
