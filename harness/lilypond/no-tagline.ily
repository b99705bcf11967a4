%% An engraver signs its pages with its name and version, which are no part of a comparison.
\header { tagline = ##f }
