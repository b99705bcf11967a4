\version "2.26.0"
\header { texidoc = "The texts read: arco; molto arco pizz.; arco col legno. The last bar has two halves." }
cue = { \tag #'note g'1^\markup \column { \tag #'a arco \tag #'b pizz. } }
{
  \textLengthOn
  \removeWithTag #'b \cue
  \pushToTagMarkup #'a molto \cue
  \replaceWithTagMarkup #'b "col legno" \cue
  \replaceWithTag #'note { e'2 f' } \cue
}
