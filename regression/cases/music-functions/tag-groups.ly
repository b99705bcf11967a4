\version "2.24.0"
\header {
  texidoc = "Keeping a tag leaves the tags of other groups alone: the first and third notes remain."
}
\tagGroup urtext,edited
\keepWithTag urtext { \tag urtext c'2 \tag edited d'2 \tag violin e'2 }
