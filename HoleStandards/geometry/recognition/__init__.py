"""The stages behind geometry.recognise: skin -> steps -> passages -> ends -> describe."""
