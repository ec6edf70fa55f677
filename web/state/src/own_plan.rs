//! A plan that is not listed, from a price table that the visitor pastes or types.

mod pasted;
mod tables;

pub use pasted::Pasted;
pub use tables::SeasonFields;

use crate::Field;
use crate::field::is_about_tables;
use crate::kind::percent;
use gasdai::data::{Read, Value};
use gasdai::plan::{PlanFile, Weight};
use gasdai::{BillMonth, Catalog, Decimal, Error, Figure, Lang, Result, TonnePrice, msg};
use gasdai_import::draft::{About, Draft, Formula, Indexing, Question};
use gasdai_import::typed;
use std::sync::Arc;

/// The value of the plan field, and the plan's id.
pub const OWN_PLAN: &str = "own";

/// The value of a field that the pasted text did not settle.
pub const UNANSWERED: &str = "ask";

/// Left empty, each field means what it did in links that have only the tables: base prices with tax, all year.
#[derive(Clone, Copy)]
pub struct OwnPlanFields {
    pub name: Field,
    /// A [`grid`](crate::grid) of upper edges, basic charges and unit prices.
    pub tables: Field,
    /// The calendar months in which `tables` apply.
    pub months: Field,
    pub other_seasons: [SeasonFields; 3],
    pub tax_exclusive: Field,
    pub blocks: Field,
    pub lp_gas: Field,
    /// Filled if the unit prices hold a month's adjustment.
    pub adjusted: Field,
    /// That month.
    pub priced_for: Field,
    /// Filled if adjusted prices do not have the subsidy off yet.
    pub before_subsidy: Field,
    /// Empty to adjust as the area's default plan does.
    pub indexing: Field,
    pub formula: FormulaFields,
    pub cap: Field,
    pub discount: Field,
    /// The month of the paste, by which the table grows old.
    pub(crate) seen: Field,
}

#[derive(Clone, Copy)]
pub struct FormulaFields {
    pub base_price: Field,
    pub rate: Field,
    /// Of LNG, LPG, propane and butane.
    pub weights: [Field; 4],
}

impl OwnPlanFields {
    pub(crate) fn fields(self) -> Vec<Field> {
        [self.price_fields(), self.formula_fields(), vec![self.discount, self.seen]].concat()
    }

    /// What one set of prices fills in.
    fn price_fields(self) -> Vec<Field> {
        let mut fields = vec![self.name, self.tables, self.months, self.tax_exclusive, self.blocks, self.lp_gas];
        fields.extend([self.adjusted, self.priced_for, self.before_subsidy]);
        fields.extend(self.other_seasons.iter().flat_map(|season| [season.tables, season.months]));
        fields
    }

    fn formula_fields(self) -> Vec<Field> {
        [[self.indexing, self.cap, self.formula.base_price, self.formula.rate], self.formula.weights].concat()
    }

    pub fn title(self, lang: Lang) -> String {
        match self.name.is_filled() {
            true => msg!("自分のプラン（{0}）", "My own plan ({0})", self.name.get()),
            false => msg!("自分のプラン", "My own plan"),
        }
        .render(lang)
    }

    pub fn has_prices(self) -> bool {
        self.tables.get().chars().any(|letter| !matches!(letter, '_' | '~'))
    }

    /// Whether there is a table to edit, even an empty one.
    pub fn is_started(self) -> bool {
        self.fields().iter().any(|field| !field.get().is_empty())
    }

    pub fn clear(self) {
        self.fields().into_iter().for_each(Field::clear);
    }

    /// Whether each bill takes its adjustment from the slip.
    pub fn needs_slip(self) -> bool {
        !self.adjusted.is_filled() && self.indexing.get() == "slip"
    }

    /// Whether a refusal is about one of these fields.
    pub fn is_blamed(self, error: &Error) -> bool {
        is_about_tables(error) || self.fields().iter().any(|field| field.name() == error.field())
    }

    /// Only a formula can have a cap of its own.
    pub fn has_formula(self) -> bool {
        self.states_formula() || self.indexing.get() == "area"
    }

    pub fn states_formula(self) -> bool {
        self.indexing.get() == "stated"
    }

    /// Whether its adjustment is borrowed from the area's default plan, which a plan file cannot say.
    pub fn follows_default_plan(self) -> bool {
        !self.adjusted.is_filled() && !self.indexing.is_filled()
    }

    pub(crate) fn plan(self, catalog: &Catalog, area: &str, month: BillMonth) -> Result<PlanFile> {
        let mut plan = PlanFile::read(&self.document(catalog, area, month)?)?;
        if self.follows_default_plan() {
            let usual = catalog.info(Lang::Ja).areas.into_iter().find(|known| known.id == area);
            let default_plan = usual.and_then(|area| area.default_plan).ok_or_else(|| self.indexing.missing())?;
            adjust_like(catalog, &default_plan, month, &mut plan)?;
        }
        Ok(plan)
    }

    /// The plan as its file has it.
    pub fn document(self, catalog: &Catalog, area: &str, month: BillMonth) -> Result<Value> {
        let draft = self.draft()?;
        let is_base = draft.adjusted == Some(false);
        draft.plan(&About {
            area: area.to_owned(),
            indexing: if is_base { self.read_indexing(catalog, area)? } else { Indexing::Unknown },
            discount: self.discount.optional(percent)?.map(Figure::get),
            ..About::new(self.seen.optional(typed::month)?.unwrap_or(month))
        })
    }

    fn draft(self) -> Result<Draft> {
        let own = SeasonFields { tables: self.tables, months: self.months };
        let tables = own.read_tables()?;
        let adjusted = answer(self.adjusted, Question::Adjusted)?;
        let others = self.other_seasons.into_iter().filter(|season| season.tables.is_filled());
        Ok(Draft {
            name: self.name.get(),
            tables,
            tax_exclusive: Some(answer(self.tax_exclusive, Question::TaxExclusive)?),
            adjusted: Some(adjusted),
            blocks: Some(answer(self.blocks, Question::Blocks)?),
            month: if adjusted { self.priced_for.optional(typed::month)? } else { None },
            subsidised: self.before_subsidy.is_filled().then_some(false),
            lp_gas: self.lp_gas.is_filled(),
            seasonal: self.months.is_filled(),
            months: self.months.is_filled().then(|| own.read_months()).transpose()?,
            other_seasons: self.read_other_seasons(others.collect())?,
        })
    }

    fn read_indexing(self, catalog: &Catalog, area: &str) -> Result<Indexing> {
        Ok(match self.indexing.get().as_str() {
            "none" => Indexing::Fixed,
            "stated" => Indexing::Stated(self.read_formula()?),
            "area" => {
                let usual = catalog.info(Lang::Ja).areas.into_iter().find(|known| known.id == area);
                let id = usual.and_then(|area| area.formula).ok_or_else(|| self.indexing.missing())?;
                match tonne_price(self.cap)? {
                    Some(cap) => Indexing::Capped(id, cap),
                    None => Indexing::Shared(id),
                }
            }
            _ => Indexing::Unknown,
        })
    }

    fn read_formula(self) -> Result<Formula> {
        let FormulaFields { base_price, rate, weights: [lng, lpg, propane, butane] } = self.formula;
        let ratio = |field: Field| field.optional::<Weight>(typed::number).map(|ratio| ratio.map(Figure::get));
        let formula = Formula {
            base_price: Some(tonne_price(base_price)?.ok_or_else(|| base_price.missing())?),
            rate: Some(ratio(rate)?.ok_or_else(|| rate.missing())?),
            lng: ratio(lng)?,
            lpg: ratio(lpg)?,
            propane: ratio(propane)?,
            butane: ratio(butane)?,
            cap: tonne_price(self.cap)?,
        };
        if formula.is_complete() { Ok(formula) } else { Err(lng.missing()) }
    }
}

fn tonne_price(field: Field) -> Result<Option<Decimal>> {
    Ok(field.optional::<TonnePrice>(typed::yen)?.map(Figure::get))
}

fn unanswered(field: Field, question: Question) -> Error {
    Error::new(gasdai::Code::MissingField, field.name(), question.message())
}

fn answer(field: Field, question: Question) -> Result<bool> {
    if field.get() == UNANSWERED { Err(unanswered(field, question)) } else { Ok(field.is_filled()) }
}

/// Base prices go with one version's formula, so the plan lasts as long as the version that is in force now.
fn adjust_like(catalog: &Catalog, id: &str, month: BillMonth, plan: &mut PlanFile) -> Result<()> {
    let (model, now) = (catalog.plan(&id.into())?, month.last_day());
    let versions = &model.file().versions;
    let model = versions.iter().rfind(|version| version.from.first_day() <= now).or(versions.first());
    if let Some((model, own)) = model.zip(plan.versions.first_mut().and_then(Arc::get_mut)) {
        (own.from, own.until) = (model.from, model.until);
        (own.formula, own.caps, own.published) = (model.formula.clone(), model.caps.clone(), model.published.clone());
        own.assumed.insert(0, gasdai::plan::Rule::Adjustment);
    }
    Ok(())
}
