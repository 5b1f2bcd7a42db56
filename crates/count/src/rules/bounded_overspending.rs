//! Equal shares with bounded overspending. Supporters who are short may still buy a project, at a worse price. Each
//! pays min(balance, cap × points), and the common budget pays the rest.
//!
//! Source: Papasotiropoulos, Pishbin, Skibski, Skowron and Wąs, “Method of Equal Shares with Bounded Overspending”
//! (arXiv:2409.15005). The rounding of the cap is this project's own; `docs/rules.md` defines it.

use dashu_ratio::RBig;

use super::equal_shares::least_cap;
use super::{Claim, backers, priced, shortened, sum};
use crate::Race;
use model::election::{Amount, ProjectIndex};
use model::ordering::Ordered;
use model::transcript::{Ledger, RoundKind};

/// One way for a project's supporters to buy it.
pub struct Bid {
    /// The level t. Each supporter gives min(balance, t × points).
    pub(crate) level: RBig,
    /// The part α of the cost that this covers.
    pub(crate) covered: RBig,
}

impl Bid {
    /// t ÷ α², which is the price for each point with a surcharge for what is not covered.
    pub fn rate(&self) -> RBig {
        &self.level / self.covered.sqr()
    }

    /// The cap is t ÷ α.
    pub(crate) fn round(self) -> RoundKind {
        let cap = if self.covered < RBig::ONE { shortened(self.level / self.covered) } else { self.level };
        RoundKind::BoundedOverspending { cap: Amount(cap) }
    }
}

/// Tries each level at which a supporter runs out, and the least that covers the whole cost. The lowest rate is the
/// project's bid, and the lower level settles a tie. `None` if no supporter has any money.
pub(super) fn claim(race: &Race, ledger: &Ledger, project: ProjectIndex) -> Option<Claim> {
    let (backers, cost) = (backers(race.election, ledger, project), race.election.cost(project).exact());
    let running_out = backers.iter().map(|backer| &backer.balance / &backer.points);
    let levels = running_out.chain(least_cap(backers.clone(), cost.clone())).ordered_with(Ord::cmp);
    let bids = levels.into_iter().map(|level| {
        let raised = sum(backers.iter().map(|backer| (&level * &backer.points).min(backer.balance.clone())));
        Bid { level, covered: raised / &cost }
    });
    let bid =
        bids.filter(|bid| RBig::ZERO < bid.covered && bid.covered <= RBig::ONE).min_by_key(Bid::rate)?;
    Some(Claim { price: priced(race.election, race.options, project, bid.rate()), round: bid.round() })
}
