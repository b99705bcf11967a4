\version "2.24.0"
\header { texidoc = "A cluster of one chord between ordinary notes is a narrow upright bar." }
{ g'4 \makeClusters { <e' d''>4 } a'4 \makeClusters { <g' f''>4 } }
