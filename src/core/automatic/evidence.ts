/** The log-likelihood ratio for a higher chance of a hit in some of the trials than in the rest; 0 if it is not higher. */
export function excessEvidence(hits: number, trials: number, allHits: number, allTrials: number): number {
  // One hit is a coincidence, however unlikely.
  if (hits < 2 || hits * allTrials <= allHits * trials) return 0;
  return (
    logLikelihood(hits, trials) + logLikelihood(allHits - hits, allTrials - trials) - logLikelihood(allHits, allTrials)
  );
}

function logLikelihood(hits: number, trials: number): number {
  if (hits === 0 || hits === trials) return 0;
  return hits * Math.log(hits / trials) + (trials - hits) * Math.log1p(-hits / trials);
}
