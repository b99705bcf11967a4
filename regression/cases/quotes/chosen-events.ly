\version "2.24.0"
\header { texidoc = "Only the kinds of event in quotedEventTypes are quoted." }
\addQuote "viola" \relative { d'4(\p e) r g->^"ten." }
\new Voice \with { quotedEventTypes = #'(note-event rest-event slur-event) } {
  \quoteDuring "viola" s1
}
