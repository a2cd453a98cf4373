/** Wilson's interval for a share of so many trials. */
export function wilsonInterval(share: number, trials: number, critical: number): [number, number] {
  const pull = (critical * critical) / trials;
  const reach = Math.sqrt(pull * share * (1 - share) + (pull * pull) / 4);
  return [(share + pull / 2 - reach) / (1 + pull), (share + pull / 2 + reach) / (1 + pull)];
}
