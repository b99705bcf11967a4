\version "2.26.0"
\header { texidoc = "Fingering, figures and volta numbers grow with the text around them." }
sample = \markup { use \finger 4 over \figured-bass 6 in \volta-number "2." }
\markup \column { \sample \fontsize #5 \sample }
