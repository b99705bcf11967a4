\version "2.24.0"
\header { texidoc = "Notes are added before and after tagged music: a scale of four notes." }
\pushToTag middle d'4 \appendToTag middle g'4 { \tag middle { e'4 f' } }
